import type { UploadUserFile } from 'element-plus';

export interface Order {
  id: number;
  name: string;
  plan: number;
  due: Date;
  paid: boolean;
  seats: number;
  files: UploadUserFile[];
}
