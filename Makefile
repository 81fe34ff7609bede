PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
CATALOGUES := bot/wording/catalogues
TEMPLATE := build/messages.pot

.PHONY: demo chat run doctor test lint benchmarks messages

demo run doctor: .venv/has-product
	@$(BIN)/fairflat $@

chat: .venv/has-product
	@FAIRFLAT_DATABASE="$${FAIRFLAT_DATABASE:-practice.db}" $(BIN)/fairflat chat

test: .venv/has-test
	$(BIN)/pytest --quiet --numprocesses auto --maxprocesses 4

lint: .venv/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

benchmarks: .venv/has-benchmark
	$(BIN)/python -m benchmarks.solver_speed
	$(BIN)/python -m benchmarks.reading_speed
	$(BIN)/python -m benchmarks.taps
	$(BIN)/python -m benchmarks.gaming
	$(BIN)/python -m benchmarks.load
	$(BIN)/python -m benchmarks.crashes

# Collects the English sentences, and brings each language's catalogue in line with them.
messages: .venv/has-product
	@mkdir -p $(dir $(TEMPLATE))
	$(BIN)/pybabel --quiet extract -k say -k plural:1,2 -k in_context:1c,2 -k Phrase -c Translators: \
		--mapping-file pyproject.toml --add-location file --sort-by-file --project Fairflat \
		--output-file $(TEMPLATE) bot/wording
	@for file in $(wildcard $(CATALOGUES)/*.po); do \
		$(BIN)/pybabel update --input-file $(TEMPLATE) --output-file $$file \
			--locale $$(basename $$file .po) --ignore-obsolete --ignore-pot-creation-date \
			--no-fuzzy-matching --no-wrap || exit 1; \
	done

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(0 if (3, 11) <= sys.version_info[:2] <= (3, 15) else \
	"Fairflat needs Python 3.11 to 3.15. Name one: make $(MAKECMDGOALS) PYTHON=python3.13")'
	$(PYTHON) -m venv .venv

.venv/has-product: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing into .venv. This takes a minute, the first time only."
	@$(INSTALL) --editable .
	@touch $@

.venv/has-%: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable '.[$*]'
	@touch $@ .venv/has-product
