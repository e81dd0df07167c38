{args: --allow-unsupported}
Message(GetPlantToolSpacing); {warning: is not supported} {warning: was skipped} {=> 0}
Message(GetPlantToolSpacing + 1); {=> 1}
