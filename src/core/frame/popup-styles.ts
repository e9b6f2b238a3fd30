import { css } from 'lit';

/** The look of a pressed title box, and of a menu or tip with the class `float`. */
export const popupStyles = css`
  .chrome button:is([aria-pressed='true'], [role]:focus) {
    background: var(--_tint);
  }

  @media (forced-colors: active) {
    .chrome :is([aria-pressed='true'], [role='menuitem']:focus) {
      outline: 2px solid;
    }
  }

  .float {
    inset: auto;
    width: max-content;
    max-width: min(calc(20 * var(--_rem)), 80vw);
    margin: 0;
    padding: 6px;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 6px 20px #0003;
  }
`;
