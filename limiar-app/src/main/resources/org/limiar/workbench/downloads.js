// Has the server make a file, and hands it to the browser.

import { Refusal, run } from "./api.js";
import { h, prose, update } from "./dom.js";
import { complain, notify, progressBar } from "./notices.js";
import { capitalised, t } from "./words.js";

/** @param {Bench.Task} task */
export async function download(task) {
  let wanted = true;
  const bar = h("div", {}, progressBar(0));
  const close = notify([t("web.preparing"), bar], { label: t("web.cancel"), run: () => (wanted = false) }, "lasting");
  const job = await run(task, (progress) => {
    update(bar, progressBar(progress));
    return wanted;
  });
  close();
  if (job.state === "failed") {
    complain(new Refusal(job.problems ?? []));
  } else if (job.state === "done" && wanted) {
    h("a", { href: `/api/jobs/${job.id}/file`, download: job.file }).click();
    job.problems?.forEach((warning) => notify(prose(capitalised(warning.message))));
  }
}
