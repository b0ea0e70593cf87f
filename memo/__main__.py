from memo.cli.main import run

run()
