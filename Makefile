MVN ?= mvn -B
JAVA := $(if $(JAVA_HOME),"$$JAVA_HOME"/bin/)java
BENCH ?= Paper Flip
BENCH_HEAP ?= $(if $(filter Bound,$(BENCH)),4g,1g)

.DEFAULT_GOAL := help
.PHONY: build test format figures bench clean help

include experiment.mk packaging/dist.mk

build: ## Compile what has changed
	@packaging/build

test: ## Format check, linters and all tests (PYTHON)
	$(MVN) -Pchecks package
	@python/check service/target/checks

format: ## Format the sources
	$(MVN) -q spotless:apply

figures: ## Write the tables of docs/measurements.md that come from results/
	$(MVN) -q -pl cli -am test -Dtest=FiguresTest -Dsurefire.failIfNoSpecifiedTests=false -Dfigures.write=true

bench: build ## Run benchmarks (BENCH= Paper Flip Moh Kernel Solve Bound Prove List Exact Presolve Elimination Loading; ARGS)
	@$(MVN) -q -pl benchmarks -am package -DskipTests
	@for name in $(BENCH); do \
	  $(JAVA) -Xmx$(BENCH_HEAP) -XX:+UseG1GC --add-modules jdk.incubator.vector \
	    -cp 'benchmarks/target/classes:cli/target/lib/*' \
	    maxccut.bench.Bench $$name $(ARGS) || exit; \
	done

clean: ## Remove what the build made; never touches results
	rm -rf target */target dist python/build python/src/maxccut/jars

help: ## List the targets
	@grep -hE '^[a-z-]+:.*## ' $(MAKEFILE_LIST) | sed 's/:.*## /|/' | sort | \
	  awk -F'|' '{ printf "  %-10s %s\n", $$1, $$2 }'
