import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright';
import { root } from '../../scripts/run.js';

export class TooSlow extends Error {}

async function bundle(name) {
  const contents = `import * as file from './forms/${name}'; import { stepsFor } from './steps';
    const { steps, forms } = { ...file };
    window.steps = steps ?? stepsFor(forms);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'test/bench') },
    bundle: true,
    write: false,
    minify: !process.env.PROFILE,
    jsx: 'automatic',
    tsconfig: join(root, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** One library, in a browser of its own, so that one which never finishes can be killed. */
export class Subject {
  constructor(name, executablePath, timeLimit = 5000) {
    Object.assign(this, { name, executablePath, timeLimit });
  }

  async open() {
    this.script ??= await bundle(this.name);
    this.server = await chromium.launchServer({
      executablePath: this.executablePath,
      args: ['--js-flags=--expose-gc'],
    });
    this.browser = await chromium.connect(this.server.wsEndpoint());
    this.page = undefined;
    await this.loadPage();
  }

  /** A page of its own process, in which none of the library's code has run yet. */
  async loadPage() {
    await this.page?.close();
    this.page = await this.browser.newPage();
    await this.page.addScriptTag({ content: this.script });
    this.cdp = await this.page.context().newCDPSession(this.page);
    await this.cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  }

  async close() {
    await this.server?.kill();
    this.server = undefined;
  }

  /** Makes the forms visible, and takes each step once, unmeasured. */
  async rehearse(steps, size) {
    await this.#call('document.body.firstElementChild.hidden = false');
    for (const step of steps) {
      for (const part of [`prepare?.(${size})`, 'run(5)']) await this.#call(`steps['${step}'].${part}`);
      await this.#call('new Promise((done) => setTimeout(done, 20))');
    }
  }

  async #call(expression) {
    const controller = new AbortController();
    const limit = sleep(this.timeLimit, 'late', { signal: controller.signal });
    const result = await Promise.race([this.cdp.send('Runtime.evaluate', { expression, awaitPromise: true }), limit]);
    controller.abort();
    if (result === 'late') throw new TooSlow();
    if (result.exceptionDetails) throw new Error(`${this.name}: ${result.exceptionDetails.exception.description}`);
  }

  async #cpuTime() {
    const { metrics } = await this.cdp.send('Performance.getMetrics');
    const of = (name) => metrics.find((metric) => metric.name === name).value;
    return (of('TaskDuration') - of('LayoutDuration') - of('RecalcStyleDuration')) * 1000;
  }

  async #heap() {
    // DevTools' own collection is a low-memory warning, which also shrinks the young heap and so slows the next step.
    await this.#call('gc()');
    return (await this.cdp.send('Runtime.getHeapUsage')).usedSize;
  }

  /** The main thread's CPU time for one of `repeats`, up to `wait` ms after the last; and the heap that the step added. */
  async measure(step, size, { repeats = 1, wait = 20, profile } = {}) {
    const call = (part) => this.#call(`(async () => void (await steps['${step}'].${part}))()`);
    const settle = (ms) => this.#call(`new Promise((done) => setTimeout(() => setTimeout(done), ${ms}))`);
    const timed = async (run, wait) => {
      const start = await this.#cpuTime();
      await run();
      await settle(wait);
      return (await this.#cpuTime()) - start;
    };
    await call(`prepare?.(${size})`);
    // Chromium has work of its own to do some time after a form appears, and that belongs to no step.
    await settle(wait);
    const heap = await this.#heap();
    if (profile) await this.#startProfile();
    const spent = await timed(() => call(`run(${repeats})`), wait);
    if (profile) writeFileSync(profile, JSON.stringify((await this.cdp.send('Profiler.stop')).profile));
    // The calls that measure take about a millisecond themselves.
    const time = (spent - (await timed(() => call('run.name'), 20))) / repeats;
    await call('check()');
    return { time, heap: step === 'mount' ? (await this.#heap()) - heap : undefined };
  }

  async #startProfile() {
    await this.cdp.send('Profiler.enable');
    await this.cdp.send('Profiler.setSamplingInterval', { interval: 100 });
    await this.cdp.send('Profiler.start');
  }
}
