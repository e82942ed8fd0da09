# The experiment's targets. TIME, BOUND_TIME, LS_TIME, GRAPHS, COLORS, RUNS, METHOD, FIRST, JOBS, STARTS,
# ENGINE, BACKEND, SEED, SEEDS, HEAP, SOLVER_MEMORY and OUT become the flags of those names. SLURM=1
# submits to Slurm, with PARTITION, ACCOUNT and the words of SBATCH as options. DRY_RUN=1 only shows what
# would be done, and REDO_STARVED=1 repeats the runs that got too little processor time.

.PHONY: quick findings reproduce handover tables

shell_word = '$(subst ','\'',$(1))'
# A shell leaves the ~ in OUT=~/run as it is, unless it is bash.
home_path = $(if $(filter ~/%,$(firstword $(1))),"$$HOME"$(call shell_word,$(subst :~/,/,:$(1))),$(call shell_word,$(1)))
# $(call flag,NAME,VALUE) is --NAME='VALUE', or nothing if there is no value.
flag = $(if $(2),--$(1)=$(call home_path,$(2)))
switch = $(if $(filter-out 0,$(2)),--$(1))

# The flags that reproduce and handover share. Make must not expand a $ in a user's command, and
# spaces in it must stay as they are.
shared_flags = $(strip $(call switch,slurm,$(SLURM)) $(call switch,dry-run,$(DRY_RUN)) \
  $(call flag,colors,$(COLORS)) $(call flag,seed,$(SEED)) $(call flag,seeds,$(SEEDS)) \
  $(call flag,jobs,$(JOBS)) $(call flag,heap,$(HEAP)) $(call flag,solver-memory,$(SOLVER_MEMORY)) \
  $(call switch,redo-starved,$(REDO_STARVED)) \
  $(call flag,engine,$(ENGINE)) $(call flag,backend,$(BACKEND)) \
  $(call flag,sbatch,$(PARTITION:%=--partition=%)) $(call flag,sbatch,$(ACCOUNT:%=--account=%)) \
  $(foreach option,$(SBATCH),$(call flag,sbatch,$(option)))) $(call flag,method,$(value METHOD))
unexport METHOD

# $(call experiment,TIME,GRAPHS,OUT,RUNS,LS_TIME) takes the defaults of these five.
experiment = ./maxccut reproduce $(shared_flags) \
  $(strip $(call flag,time,$(or $(TIME),$(1))) $(call flag,bound-time,$(BOUND_TIME)) \
  $(call flag,ls-time,$(or $(LS_TIME),$(5))) $(call flag,runs,$(or $(RUNS),$(4)))) \
  $(call flag,graphs,$(or $(GRAPHS),$(2))) $(call flag,starts,$(STARTS)) \
  $(call flag,out,$(or $(OUT),$(3)))

# Random, toroidal and planar graphs, with unit and signed weights.
quick_graphs := G1,G11,G18,G48

quick: ## Run the whole experiment on four small graphs, for a second per run
	@$(call experiment,1s,$(quick_graphs),results/local/quick)

# The paper's finding on time is about the first minute of its own engine.
findings_runs := ls,ls_paper

findings: ## Decide the paper's findings, but for that on the ILP, in under an hour on two cores
	@$(call experiment,20s,,results/local/findings,$(findings_runs),1m) --settle

reproduce: ## Run the paper's experiment (TIME, GRAPHS, COLORS, RUNS, METHOD, SEEDS, JOBS, STARTS, SLURM=1, OUT)
	@$(call experiment,,,)

handover: ## Study when MOH should hand over to LS (TIME, SAMPLE or GRAPHS, COLORS, AT, FIRST, SEEDS, JOBS, SLURM=1, OUT)
	@./maxccut handover $(shared_flags) $(strip $(call flag,time,$(TIME)) \
	  $(call flag,sample,$(SAMPLE)) $(call flag,at,$(AT)) $(call flag,first,$(FIRST))) \
	  $(call flag,graphs,$(GRAPHS)) $(call flag,out,$(OUT))

own_folder = $(or $(OUT),$(if $(BESIDE),results/local/run,$(wildcard results/local/run)))

tables: ## Make the tables, charts and report of OUT again (default: your run, or else all of ours)
ifneq ($(own_folder),)
	@./maxccut tables $(call flag,beside,$(BESIDE)) -- $(call home_path,$(own_folder))
else
	@./maxccut tables --beside results/recorded results/full-length
	@for name in recorded findings repeated handover after-tabu after-anneal after-solve; do \
	  ./maxccut tables results/$$name || exit; \
	done
endif
