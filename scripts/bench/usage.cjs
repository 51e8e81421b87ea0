// Preloaded into every process of a measured command: leaves its CPU time, peak memory and checkpoints in a file named by its pid.
/* global process, setInterval, clearInterval */
const { writeFileSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

/** The checkpoints written, and the wall time that the solver stood still for them. */
const saved = { checkpoints: 0, savingSeconds: 0 };

function report() {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage = { cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, ...saved };
  writeFileSync(join(process.env.CUTSCOPE_USAGE_DIR, String(process.pid)), JSON.stringify(usage));
}

/** Asks the command that started this engine to stop and report. */
function watchLimit(seconds) {
  const command = process.ppid;
  const timer = setInterval(() => {
    const { user, system } = process.cpuUsage();
    if (user + system < seconds * 1e6) return;
    clearInterval(timer);
    if (process.connected) process.kill(command, 'SIGTERM');
  }, 200).unref();
}

if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  process.on('exit', report);
  // An engine process is killed once it has answered, so it reports as it answers.
  const send = process.send?.bind(process);
  if (send) {
    watchLimit(Number(process.env.CUTSCOPE_CPU_LIMIT));
    let savingSince = 0;
    process.send = (message, ...rest) => {
      if (message.type === 'saving' && message.saving) savingSince = process.uptime();
      else if (message.type === 'saving') {
        saved.checkpoints++;
        saved.savingSeconds += process.uptime() - savingSince;
      } else if (message.type !== 'messages') report();
      return send(message, ...rest);
    };
  }
}
