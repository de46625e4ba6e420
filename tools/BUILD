exports_files(["make-docs"])
