.PHONY: dist install

dist: build ## Pack an archive for this platform into dist/
	@packaging/dist

# The shell reads PREFIX and DESTDIR from its environment, so any character in them is safe.
install: build ## Install into PREFIX (default: ~/.local)
	@packaging/install "$${PREFIX:-$$HOME/.local}"
	@echo "Installed $${DESTDIR:-}$${PREFIX:-$$HOME/.local}/bin/maxccut"
