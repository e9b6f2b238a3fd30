// Japanese. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'キャンセル',
  yes: 'はい',
  no: 'いいえ',
  apply: '適用',
  close: '閉じる',
  help: 'ヘルプ',
  restore: '元に戻す',
  move: '移動',
  size: 'サイズ変更',
  minimize: '最小化',
  maximize: '最大化',
  systemMenu: 'ウィンドウメニュー',
  contextHelp: 'これは何？',
  arrowKeys: '矢印キーで調整し、Enter で確定',
  invalid: 'この値は無効です。',
  failed: '問題が発生しました。',
  message: 'メッセージ',
  input: '入力',
  choose: '選択',
  colour: '色',
  progress: 'お待ちください',
  details: '詳細',
  filter: '絞り込み',
  noMatches: '一致する項目はありません',
  chooseFile: 'ファイルを選択',
  chooseFolder: 'フォルダーを選択',
  wrongFileType: 'この種類のファイルは使用できません。',
  elapsed: '経過時間',
  remaining: '残り時間',
};

setLabels(labels, 'ja');

export default labels;
