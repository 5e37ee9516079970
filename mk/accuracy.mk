# `make accuracy` measures the figures of docs/accuracy.md, prints them, and fails if the page has others.

.PHONY: accuracy

accuracy: all $(BUILD)/tests/accuracy/test_accuracy
	@$(BUILD)/tests/accuracy/test_accuracy
