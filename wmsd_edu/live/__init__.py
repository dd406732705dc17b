"""The figure that runs in the browser. `scene.py` says what it shows, and `js/` draws it."""
