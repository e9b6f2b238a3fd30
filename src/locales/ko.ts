// Korean. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: '확인',
  cancel: '취소',
  yes: '예',
  no: '아니요',
  apply: '적용',
  close: '닫기',
  help: '도움말',
  restore: '이전 크기로',
  move: '이동',
  size: '크기 조정',
  minimize: '최소화',
  maximize: '최대화',
  systemMenu: '창 메뉴',
  contextHelp: '이것은 무엇인가요?',
  arrowKeys: '화살표 키를 사용한 다음 Enter를 누르세요',
  invalid: '올바르지 않은 값입니다.',
  failed: '문제가 발생했습니다.',
  message: '메시지',
  input: '입력',
  choose: '선택',
  colour: '색',
  progress: '잠시 기다려 주세요',
  details: '자세히',
  filter: '필터',
  noMatches: '일치하는 항목 없음',
  chooseFile: '파일 선택',
  chooseFolder: '폴더 선택',
  wrongFileType: '허용되지 않는 파일 형식입니다.',
  elapsed: '경과 시간',
  remaining: '남은 시간',
};

setLabels(labels, 'ko');

export default labels;
