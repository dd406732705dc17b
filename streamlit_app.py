"""The app, for `streamlit run streamlit_app.py` in a checkout."""

from wmsd_edu.app.launch import tell_the_lecturer
from wmsd_edu.app.navigation import run

tell_the_lecturer()
run()
