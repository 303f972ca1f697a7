"""Link in bulk: the records of the catalogue, or those of a file that stays outside it."""
