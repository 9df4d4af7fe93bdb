"""The local web page of `pinchwise serve`: tables to edit, and audits in a worker process."""
