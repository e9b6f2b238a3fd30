import Swal from 'sweetalert2';
import { FIELD } from './content.js';

const options = { title: 'Title', html: FIELD, showCancelButton: true, animation: false };
window.library = {
  open: () => new Promise((didOpen) => Swal.fire({ ...options, didOpen })),
  close: () => Swal.close(),
};
