// Traditional Chinese. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: '確定',
  cancel: '取消',
  yes: '是',
  no: '否',
  apply: '套用',
  close: '關閉',
  help: '說明',
  restore: '還原',
  move: '移動',
  size: '大小',
  minimize: '最小化',
  maximize: '最大化',
  systemMenu: '視窗選單',
  contextHelp: '這是什麼？',
  arrowKeys: '使用方向鍵，然後按 Enter',
  invalid: '此值無效。',
  failed: '發生錯誤。',
  message: '訊息',
  input: '輸入',
  choose: '選擇',
  colour: '色彩',
  progress: '請稍候',
  details: '詳細資料',
  filter: '篩選',
  noMatches: '沒有相符的項目',
  chooseFile: '選擇檔案',
  chooseFolder: '選擇資料夾',
  wrongFileType: '不接受此類型的檔案。',
  elapsed: '經過時間',
  remaining: '剩餘時間',
};

for (const tag of ['zh-Hant', 'zh-TW', 'zh-HK', 'zh-MO']) setLabels(labels, tag);

export default labels;
