"""All tests of the playground. $UNSOUP_PLAYGROUND is its file, and $UNSOUP the program."""
from automaton_door import AutomatonDoor
from program import main
from site_door import SiteDoor
from site_privacy import SitePrivacy
from site_zips import SiteZips

__all__ = ["AutomatonDoor", "SiteDoor", "SitePrivacy", "SiteZips"]

if __name__ == "__main__":
    main()
