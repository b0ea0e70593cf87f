// Starts `memo lsp` for Markdown files. The server itself tells memos from other Markdown.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;
let restarts = Promise.resolve();

async function stop() {
  const old = client;
  client = undefined;
  if (old?.isRunning()) await old.dispose();
}

async function start() {
  // A folder's own settings can name any program.
  if (!vscode.workspace.isTrusted) return;
  const command = vscode.workspace.getConfiguration("memo").get("caminho") || "memo";
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "markdown" }));
  client = new LanguageClient("memo", "memo", { command, args: ["lsp"] }, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `Não foi possível iniciar "${command} lsp". Indique o programa na opção memo.caminho.`,
    );
  }
}

// One at a time, and even if the old server does not stop cleanly.
function restart() {
  restarts = restarts.then(stop).then(start, start);
  return restarts;
}

function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("memo.caminho")) restart();
    }),
  );
  return restart();
}

module.exports = { activate, deactivate: stop };
