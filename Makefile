MVN ?= mvn -B

.DEFAULT_GOAL := help
.PHONY: help build test format clean

-include experiment.mk packaging/dist.mk

build: ## Compile what has changed
	@packaging/build

test: ## Format check, linters and all tests
	$(MVN) -Pchecks package

format: ## Format the sources
	$(MVN) -q spotless:apply

clean: ## Remove what the build made; never touches results
	rm -rf target */target dist

help: ## List the targets
	@grep -hE '^[a-z-]+:.*## ' $(MAKEFILE_LIST) | sed -E 's/:.*## /|/' | sort | awk -F'|' '{printf "  %-10s %s\n", $$1, $$2}'
