// Starts Python in a worker and passes calls to it. The runtime comes as plain scripts, which load from disk too.
{
  const _ = Prontuario.translate;
  const { language, house, runtime, worker: workerSource } = Prontuario.settings;
  const DOWNLOAD_SECONDS = 90;
  const START_SECONDS = 30;
  let session = null;

  function obstacle() {
    if (typeof WebAssembly !== "object") return _("This browser has WebAssembly switched off.");
    if (typeof Worker !== "function" || typeof DecompressionStream !== "function") {
      return _("This browser is too old. Safari 16.4, Firefox 113, Chrome 95 or later is needed.");
    }
    try {
      // The smallest valid module. Pyodide would hang, not fail, where a policy forbids compiling it.
      WebAssembly.Module.exports(new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)));
    } catch {
      return _("The site's security policy or the browser forbids WebAssembly.");
    }
    return "";
  }

  class Session {
    constructor(isRetry) {
      this.calls = new Map();
      this.lastCall = 0;
      this.delivered = new Set();
      try {
        this.start(isRetry);
      } catch (error) {
        this.fail(error.message);
      }
    }

    start(isRetry) {
      const reason = obstacle();
      if (reason) throw new Error(reason);
      this.worker = new Worker(URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" })));
      this.worker.addEventListener("message", ({ data }) => this.receive(data));
      this.worker.addEventListener("error", (event) => {
        this.fail(event.message || _("The site's security policy or the browser forbids a worker."));
      });
      this.allow(DOWNLOAD_SECONDS, _("Its files did not arrive in time."));
      // The worker is quicker at fetching than a page that is still being laid out. But it cannot read from disk,
      // and in some browsers it would bypass the service worker.
      const canFetch = location.protocol !== "file:" && !navigator.serviceWorker?.controller;
      for (const [name, address] of Object.entries(runtime)) {
        if (canFetch) this.worker.postMessage({ payload: name, address: Prontuario.top + address, isRetry });
        else this.loadAsScript(name, address);
      }
    }

    loadAsScript(name, address) {
      const script = Object.assign(document.createElement("script"), { src: Prontuario.top + address });
      const finish = (problem) => {
        script.remove();
        if (!this.delivered.has(name)) this.fail(problem);
      };
      script.addEventListener("load", () => finish(_("The file {file} is incomplete.", { file: address })));
      script.addEventListener("error", () => finish(_("The file {file} is missing or blocked.", { file: address })));
      document.head.append(script);
    }

    allow(seconds, reason) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.fail(reason), seconds * 1000);
    }

    deliver(name, text) {
      this.delivered.add(name);
      this.worker.postMessage({ payload: name, text });
    }

    receive({ unpacked, ready, failure, missing, damaged, id, answer, error }) {
      if (unpacked) return this.allow(START_SECONDS, _("It did not start in time."));
      if (missing) return this.fail(_("The file {file} is missing or blocked.", { file: runtime[missing] }));
      if (damaged) return this.fail(_("The file {file} is incomplete.", { file: runtime[damaged] }));
      if (failure) return this.fail(failure);
      if (ready) {
        clearTimeout(this.timer);
        return document.dispatchEvent(new Event("python-ready"));
      }
      const call = this.calls.get(id);
      this.calls.delete(id);
      return error ? call.reject(new Error(error)) : call.resolve(JSON.parse(answer));
    }

    call(name, inputs) {
      if (this.failure) return Promise.reject(this.failure);
      const id = ++this.lastCall;
      this.worker.postMessage({ id, name, request: JSON.stringify({ name, inputs, language, house }) });
      return new Promise((resolve, reject) => this.calls.set(id, { resolve, reject }));
    }

    fail(reason) {
      if (this.failure) return;
      this.failure = new Error(`${_("Python could not start.")} ${reason}`);
      this.failure.isStartFailure = true;
      clearTimeout(this.timer);
      this.worker?.terminate();
      for (const call of this.calls.values()) call.reject(this.failure);
    }
  }

  Object.assign(Prontuario, {
    // Starts Python unless it has been started. A failure is reported to each call.
    start() {
      session ??= new Session(false);
    },

    // Calls prontuario.<name> with keyword arguments, and promises what it returns.
    call(name, inputs = {}) {
      Prontuario.start();
      return session.call(name, inputs);
    },

    // After a failure to start, tries again.
    retry() {
      if (session?.failure) session = new Session(true);
    },

    deliver: (name, text) => session.deliver(name, text),
  });

  if (document.currentScript.hasAttribute("data-start")) Prontuario.start();
}
