# The linters, on all C code. `make lint ONLY=src/read` limits them to paths that start so.

C_FILES = $(filter $(ONLY)%,$(sort $(shell find src tests tools bench -name '*.[ch]' 2>/dev/null)))

.PHONY: lint format

lint:
	@scripts/packages build test lint
	@clang-format --dry-run --Werror $(C_FILES)
	@printf '%s\n' $(filter %.c,$(C_FILES)) | xargs -P $(JOBS) -I FILE \
	    clang-tidy --quiet FILE -- $(LANGUAGE_FLAGS) -Itests -DBUILD_FOLDER='"$(BUILD)"' -fno-caret-diagnostics
	@echo "clang-format and clang-tidy are content with $(words $(C_FILES)) files"

format:
	@clang-format -i $(C_FILES)
