// Simplified Chinese. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: '确定',
  cancel: '取消',
  yes: '是',
  no: '否',
  apply: '应用',
  close: '关闭',
  help: '帮助',
  restore: '还原',
  move: '移动',
  size: '大小',
  minimize: '最小化',
  maximize: '最大化',
  systemMenu: '窗口菜单',
  contextHelp: '这是什么？',
  arrowKeys: '使用方向键，然后按 Enter',
  invalid: '此值无效。',
  failed: '出了点问题。',
  message: '消息',
  input: '输入',
  choose: '选择',
  colour: '颜色',
  progress: '请稍候',
  details: '详细信息',
  filter: '筛选',
  noMatches: '没有匹配项',
  chooseFile: '选择文件',
  chooseFolder: '选择文件夹',
  wrongFileType: '不接受此类型的文件。',
  elapsed: '已用时间',
  remaining: '剩余时间',
};

setLabels(labels, 'zh');

export default labels;
