"""The library’s settings: pages over its profile, and the profile’s earlier versions."""
