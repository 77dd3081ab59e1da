"""What the headings of analysis tables mean, in ETABS from version 9 on and in tables that people make."""

import re
from functools import lru_cache

from rccheck.units import resolve, tidy

# Each spelling is in lower case, without spaces or signs. Of two columns with one meaning, the earlier spelling serves.
_SPELLINGS = {
    "label": "mark beammark columnmark membermark label beam column brace bayid bay colline id member memberid "
    "beamid columnid beamno columnno memberno beamlabel columnlabel framelabel line",
    "unique": "uniquename unique frame",
    "storey": "story storey floor level storyname",
    "type": "designtype frametype membertype type linetype",
    "case": "outputcase loadcasecombo casecombo combo combination loadcombination loadcombo case loadcase load lc",
    "case_type": "casetype",
    "step": "steptype",
    "step_number": "stepnumber stepnum steplabel",
    "station": "station stnloc loc distance dist x",
    "at": "at",
    "location": "location place position end",
    # ETABS's own names, whose P is positive in tension.
    "p": "p",
    "v2": "v2",
    "v3": "v3",
    "m2": "m2",
    "m3": "m3",
    "axial": "axial axialforce axialload pu",
    "moment": "moment bendingmoment mu bm m",
    "shear": "shear shearforce vu sf v",
    "torsion": "torsion torque tu t",
    "moment_x": "momentx mux mx mmajor",
    "moment_y": "momenty muy my mminor",
    "moment_x_top": "momentxtop muxtop mxtop",
    "moment_x_bottom": "momentxbottom muxbottom mxbottom",
    "moment_y_top": "momentytop muytop mytop",
    "moment_y_bottom": "momentybottom muybottom mybottom",
    "shear_x": "shearx vux vx",
    "shear_y": "sheary vuy vy",
    "moment_long": "momentlong",
    "moment_short": "momentshort",
    "moment_max": "mumax mmax m3max momentmax maxmoment maxm3",
    "moment_min": "mumin mmin m3min momentmin minmoment minm3",
    "shear_max": "vumax vmax v2max shearmax maxshear maxv2",
    "shear_min": "vumin vmin v2min shearmin minshear minv2",
    "torsion_max": "tumax tmax torsionmax maxtorsion",
    # Design tables.
    "hogging": "negmoment momentneg hogging hoggingmoment muhogging muneg",
    "sagging": "posmoment momentpos sagging saggingmoment musagging mupos",
    "hogging_case": "negmomentcombo negcombo astopcombo",
    "sagging_case": "posmomentcombo poscombo asbotcombo asbottomcombo",
    "top": "astop ftoparea",
    "bottom": "asbot asbottom fbotarea",
    "least_top": "asmintop",
    "least_bottom": "asminbot asminbottom",
    "shear_case": "sheardesigncombo vcombo shearcombo",
    "shear_torsion": "torsionforavs torsionforasvs",
    "stirrups": "vrebaravs vrebarasvs vrebar atshear avs asvs",
    "torsion_stirrups": "ttrnrebar",
    "link_torsion": "torsionforttrnrebar tforat",
    "link_torsion_case": "ttrncombo tcomboat",
    "column_case": "pmmcombo",
    "column_steel": "as pmmarea",
    "column_ratio": "pmmratioorrebar pmmratio rebar",
    # Assignments and definitions.
    "section": "analysissection analysissect sectionproperty sectionname section designsection designsect secid",
    "shape": "shape sectiontype",
    "procedure": "designprocedure designproc",
    "length": "length span",
    "offset_i": "offseti offsetiend endioffset",
    "offset_j": "offsetj offsetjend endjoffset",
    "width": "width t2 b widthtop",
    "depth": "depth t3 d totaldepth",
    "web": "webthicknessatflange webthickness tw",
    "diameter": "diameter",
    "name": "name comboname frameproperty",
    "material": "material concrete concretegrade grade",
    "fc": "fc fck concfc",
    "fy": "fy",
    "bar_material": "longitudinalbarmaterial longitudinalrebarmaterial rebarmaterial",
    "load_name": "loadname casename",
    "factor": "sf scalefactor factor",
    "serial": "srno slno sno no",
}
_MEANINGS: dict[str, tuple[str, int]] = {}
for _meaning, _words in _SPELLINGS.items():
    for _rank, _word in enumerate(_words.split()):
        _MEANINGS.setdefault(_word, (_meaning, _rank))

_SIGNS = [(re.compile(r"-\s*ve\b|\(-\)"), "neg"), (re.compile(r"\+\s*ve\b|\(\+\)"), "pos")]
_BREAK = re.compile(r"[\s_,(\[]+(?:in\s+)?")


def _meaning_of(text: str) -> tuple[str, int] | None:
    text = text.lower()
    for sign, word in _SIGNS:
        text = sign.sub(word, text)
    return _MEANINGS.get(re.sub(r"[^a-z0-9]", "", text))


def is_unit(text: str) -> bool:
    try:
        resolve(tidy(text))
    except ValueError:
        return False
    return bool(text)


@lru_cache(maxsize=4096)
def read_heading(text: str) -> tuple[str, int, str] | None:
    """The meaning of a heading such as `Mu_max_kNm` or `Moment (kN-m)`, the rank of its spelling, and its unit."""
    if len(text) > 80:
        return None
    text = tidy(text)
    if known := _meaning_of(text):
        return *known, ""
    for gap in reversed(list(_BREAK.finditer(text))):
        unit = text[gap.end() :].rstrip(")] ").replace("_", "*")
        unit = re.sub(r"(?i)^k[ *]n", "kN", unit)
        if (known := _meaning_of(text[: gap.start()])) and (is_unit(unit) or gap[0].strip() in ("(", "[")):
            return *known, unit
    return None
