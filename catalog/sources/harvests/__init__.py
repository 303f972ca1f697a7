"""Follow an OAI-PMH repository: each harvest is downloaded, sifted, and then imported like any file."""
