extends: [none, base.yaml]
misreadings: {é: {e: 0}}
