"""Geometry, statics and solvers on plain floats in N and mm. The standard's constants arrive as arguments."""
