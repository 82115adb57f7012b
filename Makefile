# Everything that these targets make lies in .build/, demo/ and dist/. Your own QGIS profile is never touched.
DEV := .build/dev
OLD := .build/python3.9
PEERS := .build/spopt
OLD_PIP := $(DEV)/bin/pip install --quiet --no-compile --no-warn-conflicts --python-version 3.9 --only-binary :all:
QGIS := scripts/qgis-env
CASES := 0:3000
# Only the command line sets these: EMAIL is also a common environment variable.
REPOSITORY :=
TRACKER :=
HOMEPAGE :=
EMAIL :=
PYTHON := /usr/bin/python3
PLUGIN := $(wildcard *.py) algorithms bridge dialogs engine layers reports
MARKED :=
PYTEST = -m pytest -c test/pytest.ini -m '$(MARKED)'
SIDE_BY_SIDE := $(MAKE) --no-print-directory --jobs=3 --output-sync --keep-going

.PHONY: demo test test-slow lint test-engine test-plugin test-tools test-layers test-window test-old test-wine \
	compare bench docs zip translations system solver old-python clean

demo: solver
	$(QGIS) $(PYTHON) scripts/demo.py demo

# The engine's suite uses both cores, so it comes last, when the others end.
test:
	@$(SIDE_BY_SIDE) MARKED='not slow' test-window test-tools test-layers lint test-engine

test-slow: old-python
	@scripts/install-system chromium || echo "Without Chromium, the test in a browser is skipped."
	@$(SIDE_BY_SIDE) MARKED=slow test-plugin test-engine

lint: $(DEV)/ready
	$(DEV)/bin/ruff check .
	$(DEV)/bin/ruff format --check .
	@# mypy needs the plugin under its own name, whatever this folder is called.
	@rm -rf .build/typed && mkdir -p .build/typed/dropsite && cp -r $(PLUGIN) .build/typed/dropsite
	@cp -r engine .build/typed/dropsite_engine && cp -r scripts benchmarks .build/typed
	cd .build/typed && ../dev/bin/mypy --config-file ../../pyproject.toml --cache-dir ../mypy -p dropsite -p scripts -p benchmarks
	$(DEV)/bin/bandit --quiet --recursive $(PLUGIN)

test-engine: $(DEV)/ready
	OPENBLAS_NUM_THREADS=1 $(DEV)/bin/python $(PYTEST) -n 2 test/portable test/engine $(ARGS)

# The second and third are halves of the first, to keep two cores busy. All tests that change settings are in one half.
test-plugin: PART := test/plugin
test-tools: PART := test/plugin/algorithms test/plugin/bridge
test-layers: PART := test/plugin --ignore test/plugin/algorithms --ignore test/plugin/bridge
test-plugin test-tools test-layers: solver $(DEV)/ready
	$(QGIS) timeout 1500 $(PYTHON) $(PYTEST) $(PART) $(ARGS)

test-window: solver
	PYTEST_ADDOPTS="$(ARGS)" xvfb-run --auto-servernum --server-args="-screen 0 1366x768x24" \
		$(QGIS) timeout 1500 qgis --nologo --noversioncheck --code test/window/inside.py

test-old: $(OLD)/ready
	$(OLD_PIP) --upgrade --target $(OLD)/engine -r engine/requirements.txt 'pytest<9' 'iniconfig<2.2' \
		pytest-xdist exceptiongroup tomli
	ln -sfn $(CURDIR)/engine $(OLD)/engine/dropsite_engine
	PYTHONPATH=$(abspath $(OLD))/engine LD_LIBRARY_PATH=$(wildcard $(abspath $(OLD))/usr/lib/*-linux-gnu) \
		$(OLD)/python $(PYTEST) -n 2 test/portable test/engine $(ARGS)

test-wine: $(DEV)/ready
	scripts/test-wine $(ARGS)

compare: $(DEV)/ready
	OPENBLAS_NUM_THREADS=1 DROPSITE_CASES=$(CASES) $(DEV)/bin/pytest -c test/pytest.ini -n 2 test/engine/test_claims.py \
		test/engine/models/test_container_plan.py::test_no_plan_of_highs_beats_the_bound \
		test/engine/models/test_container_plan.py::test_the_bound_never_cuts_off_the_best_plan $(ARGS)

bench: solver $(DEV)/ready $(PEERS)/ready
	$(DEV)/bin/python -m benchmarks $(ARGS)

docs: system
	$(QGIS) $(PYTHON) scripts/make_reference.py docs/reference.md

zip:
	python3 scripts/make_zip.py dist/dropsite.zip --repository '$(REPOSITORY)' --tracker '$(TRACKER)' \
		--homepage '$(HOMEPAGE)' --email '$(EMAIL)'

# lrelease is in Debian's qttools5-dev-tools.
translations:
	python3 scripts/extract_strings.py resources/i18n/*.ts
	lrelease -silent -nounfinished resources/i18n/*.ts

system:
	@scripts/install-system

solver: system
	@mkdir -p .build && echo "Checking the solver; installing it takes a minute the first time."
	@$(QGIS) qgis_process run dropsite:setupengine >.build/solver.log 2>&1 || { cat .build/solver.log; exit 1; }

old-python: $(DEV)/ready
	@$(MAKE) --silent $(OLD)/ready || echo "Without Python 3.9, its tests are skipped."

$(DEV)/ready: pyproject.toml engine/requirements.txt | system
	$(PYTHON) -m venv $(DEV)
	$(DEV)/bin/pip install --quiet --editable '.[dev]'
	touch $@

$(OLD)/ready: | $(DEV)/ready
	scripts/fetch-python3.9 $(OLD)
	$(OLD_PIP) --target $(OLD)/mac numpy==1.20.1
	touch $@

$(PEERS)/ready: benchmarks/peers.txt | system
	$(PYTHON) -m venv $(PEERS)
	$(PEERS)/bin/pip install --quiet --requirement $<
	touch $@

clean:
	rm -rf .build build demo dist *.egg-info
