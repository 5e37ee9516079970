# `make verapdf` validates every shipped report as PDF/A-2u. conda-forge has the program, as `verapdf`.

VERAPDF ?= verapdf

.PHONY: verapdf

verapdf: all
	@$(BUILD)/tafelwerk run $(STUDIES) -o $(BUILD)/validated --only pdf -q 2>/dev/null
	@$(VERAPDF) -f 2u --format text $(BUILD)/validated/*/*.pdf
