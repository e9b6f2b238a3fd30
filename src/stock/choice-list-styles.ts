import { css } from 'lit';
import { ACCENT, ON_ACCENT, TEXT, TINT } from '../core/index.js';

export const choiceListStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }

  :focus-visible {
    outline: 2px solid ${ACCENT};
    outline-offset: -1px;
  }

  [role='option'] {
    padding: 0 10px;
  }

  [role='option']:hover {
    background: ${TINT};
  }

  [aria-multiselectable='false'] [aria-selected='true'] {
    background: ${ACCENT};
    color: ${ON_ACCENT};
  }

  [aria-multiselectable='true'] [role='option']::before {
    /* Firefox has had the second only since 128. */
    content: '✓';
    content: '✓' / '';
    flex: none;
    width: 16px;
    margin-inline-end: 10px;
    border: 1px solid ${TEXT};
    border-radius: 4px;
    color: transparent;
    font-size: 12px;
    line-height: 16px;
    text-align: center;
    forced-color-adjust: none;
  }

  [aria-multiselectable='true'] [role='option'][aria-selected='true']::before {
    border-color: transparent;
    background: ${ACCENT};
    color: ${ON_ACCENT};
  }

  :host(:focus-within) [aria-multiselectable='true'] .current {
    outline: 1px solid ${ACCENT};
    outline-offset: -2px;
    border-radius: 6px;
  }

  [role='status']:empty {
    position: absolute;
  }

  /* A refused OK shows the same words. */
  :host([aria-invalid]) [role='status'] {
    display: none;
  }

  @media (forced-colors: active) {
    [aria-multiselectable='false'] [aria-selected='true'] {
      background: SelectedItem;
      color: SelectedItemText;
      forced-color-adjust: none;
    }
  }
`;
