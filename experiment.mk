# The experiment's targets. TIME, BOUND_TIME, GRAPHS, COLORS, RUNS, JOBS, STARTS, ENGINE, BACKEND,
# SEED, HEAP, SOLVER_MEMORY and OUT become the flags of those names. SLURM=1 submits to Slurm, with
# PARTITION, ACCOUNT and the words of SBATCH as options. DRY_RUN=1 only shows what would be done, and
# REDO_STARVED=1 repeats the runs that got too little processor time.

.PHONY: quick reproduce handover tables

shell_word = '$(subst ','\'',$(1))'
# A shell leaves the ~ in OUT=~/run as it is, unless it is bash.
home_path = $(if $(filter ~/%,$(firstword $(1))),"$$HOME"$(call shell_word,$(subst :~/,/,:$(1))),$(call shell_word,$(1)))
# $(call flag,NAME,VALUE) is --NAME='VALUE', or nothing if there is no value.
flag = $(if $(2),--$(1)=$(call home_path,$(2)))
switch = $(if $(filter-out 0,$(2)),--$(1))

# $(call experiment,TIME,GRAPHS,OUT) takes the defaults of these three.
experiment = $(strip ./maxccut reproduce \
  $(call switch,slurm,$(SLURM)) $(call switch,dry-run,$(DRY_RUN)) \
  $(call flag,time,$(or $(TIME),$(1))) $(call flag,bound-time,$(BOUND_TIME)) \
  $(call flag,colors,$(COLORS)) $(call flag,runs,$(RUNS)) $(call flag,jobs,$(JOBS)) \
  $(call flag,heap,$(HEAP)) $(call flag,solver-memory,$(SOLVER_MEMORY)) \
  $(call switch,redo-starved,$(REDO_STARVED)) \
  $(call flag,engine,$(ENGINE)) $(call flag,backend,$(BACKEND)) $(call flag,seed,$(SEED)) \
  $(call flag,sbatch,$(PARTITION:%=--partition=%)) $(call flag,sbatch,$(ACCOUNT:%=--account=%)) \
  $(foreach option,$(SBATCH),$(call flag,sbatch,$(option)))) \
  $(call flag,graphs,$(or $(GRAPHS),$(2))) $(call flag,starts,$(STARTS)) \
  $(call flag,out,$(or $(OUT),$(3)))

# Random, toroidal and planar graphs, with unit and signed weights.
quick_graphs := G1,G11,G18,G48

quick: ## Run the whole experiment on four small graphs, for a second per run
	@$(call experiment,1s,$(quick_graphs),results/local/quick)

reproduce: ## Run the paper's experiment (TIME, GRAPHS, COLORS, RUNS, JOBS, STARTS, SLURM=1, OUT)
	@$(call experiment,,,)

handover: ## Study when MOH should hand over to LS (TIME, SAMPLE or GRAPHS, COLORS, AT, SEEDS, JOBS, OUT)
	@./maxccut handover $(strip $(call switch,dry-run,$(DRY_RUN)) \
	  $(call switch,redo-starved,$(REDO_STARVED)) $(call flag,time,$(TIME)) \
	  $(call flag,sample,$(SAMPLE)) $(call flag,colors,$(COLORS)) $(call flag,at,$(AT)) \
	  $(call flag,seeds,$(SEEDS)) $(call flag,seed,$(SEED)) $(call flag,engine,$(ENGINE)) \
	  $(call flag,jobs,$(JOBS))) $(call flag,graphs,$(GRAPHS)) $(call flag,out,$(OUT))

own_folder = $(or $(OUT),$(if $(BESIDE),results/local/run,$(wildcard results/local/run)))

tables: ## Make the tables, charts and report of OUT again (default: your run, or else all of ours)
ifneq ($(own_folder),)
	@./maxccut tables $(call flag,beside,$(BESIDE)) -- $(call home_path,$(own_folder))
else
	@./maxccut tables results/recorded
	@./maxccut tables --beside results/recorded results/full-length
	@./maxccut tables results/handover
endif
