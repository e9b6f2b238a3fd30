import { css } from 'lit';

export const choiceListStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }

  [role='listbox'] {
    position: relative;
    overflow: hidden auto;
    overscroll-behavior: contain;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 0.6);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  [role='option'] {
    position: absolute;
    inset-inline: 0;
    padding: 0 10px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [role='option']:hover {
    background: var(--_tint);
  }

  [aria-multiselectable='false'] [aria-selected='true'] {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  [aria-multiselectable='true'] [role='option']::before {
    content: '✓' / '';
    display: inline-block;
    width: 16px;
    margin-inline-end: 10px;
    border: 1px solid var(--_text);
    border-radius: 4px;
    color: transparent;
    font-size: 12px;
    line-height: 16px;
    text-align: center;
    forced-color-adjust: none;
  }

  [aria-multiselectable='true'] [role='option'][aria-selected='true']::before {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  :host(:focus-within) [aria-multiselectable='true'] .current {
    outline: 1px solid var(--_accent);
    outline-offset: -2px;
    border-radius: 6px;
  }

  [role='status']:empty {
    position: absolute;
  }

  @media (forced-colors: active) {
    [aria-multiselectable='false'] [aria-selected='true'] {
      background: SelectedItem;
      color: SelectedItemText;
      forced-color-adjust: none;
    }
  }
`;
