// Installs the packed library into a copy of the consumer apps, outside the checkout.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'wx-dialog-consumers-'));
const run = (command, cwd, env) =>
  execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, ...env } });

try {
  const [apps, next, oldest] = ['apps', 'next', 'oldest'].map((name) => {
    const filter = (path) => !path.includes('node_modules');
    cpSync(`test/consumers/${name}`, join(folder, name), { recursive: true, filter });
    return join(folder, name);
  });
  cpSync(join(apps, 'fixture'), join(oldest, 'fixture'), { recursive: true });
  for (const name of readdirSync(join(apps, 'unit')).filter((each) =>
    /^(react|vue|asked)/.test(each),
  ))
    cpSync(join(apps, 'unit', name), join(oldest, name));
  run(`npm pack --silent --pack-destination "${folder}"`);
  const tarball = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
  run(`npx attw "${tarball}" --profile esm-only`);
  run(`npx attw "${tarball}" --profile node16 --entrypoints playwright`);
  for (const project of [apps, next, oldest]) {
    run('npm ci --ignore-scripts', project);
    run(`npm install --no-save --ignore-scripts "${tarball}"`, project);
  }
  run('npm run build', apps);
  run('npm run build', next, { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'development' });

  const fromGit = join(folder, 'from-git');
  mkdirSync(fromGit);
  run('npm init --yes --silent', fromGit);
  run(`npm install "git+file://${resolve('.')}"`, fromGit);

  const env = { CONSUMERS: folder };
  run('npx playwright test --config test/consumers/playwright.config.mjs', '.', env);
  run('npx wtr --config test/consumers/web-test-runner.config.mjs', '.', env);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
