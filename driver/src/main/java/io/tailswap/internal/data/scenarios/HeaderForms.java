package io.tailswap.internal.data.scenarios;

import java.util.regex.Pattern;

/**
 * Patterns for the headers that airlines, flight trackers and Eurocontrol give to the columns of a schedule. They are
 * for headers in lower case without spaces or punctuation. In each list the best comes first.
 */
final class HeaderForms {
    private static final String AIRCRAFT = "(aircraft|acft|ac|plane|airplane)";
    private static final String CODE = "(iata|icao|code|codeiata|codeicao|iatacode|icaocode)";
    private static final String PLACE = "(airport|arpt|apt|ap|station|stn|sta|port|aerodrome|city)";
    private static final String LEAVES = "(departure|depart|dep|out|offblock|offblocks|blockoff|gatedeparture|gateout)";
    private static final String ARRIVES =
            "(arrival|arrive|arr|in|inblock|inblocks|onblock|onblocks|blockon|gatearrival|gatein)";
    private static final String WHEN = "(time|datetime|dt|ts|timestamp)?";
    private static final String MINUTES = "(min|mins|minutes)?";
    private static final String PLANNED = "(scheduled|schedule|sched|sch|sked|planned|plan|filed|crs)";
    private static final String EXPECTED =
            "(estimated|estimate|est|expected|exp|revised|new|latest|predicted|updated|forecast)";
    private static final String ACTUAL = "(actual|act|real)";

    static final String[] FLIGHT = {
        "(flight|flt)(num|nbr|nr|nb|number|code|designator|name|iata|iatanumber|ident)|identiata|fn",
        "ident|identicao|flighticao|callsign|arcid|acid",
        "number|fltid",
        "ectrlid|faflightid|fr24id|legid|id"
    };
    static final String[] ORIGIN =
            airport("(origin|orig|org|from|dep|departure|depart|departing|adep|source|src|estdeparture)");
    static final String[] DESTINATION =
            airport("(destination|dest|dst|des|to|arr|arrival|arrive|arriving|ades|estarrival)");
    static final String[] DEPARTURE = {
        time(PLANNED, LEAVES, "departure") + "|std" + WHEN,
        "(departure|depart|dep|departs|offblock|blockoff)" + WHEN,
        "firstseen|datetimetakeoff|takeoff" + WHEN
    };
    static final String[] ARRIVAL = {
        time(PLANNED, ARRIVES, "arrival") + "|sta" + WHEN,
        "(arrival|arrive|arr|arrives|inblock|onblock|blockon)" + WHEN,
        "lastseen|datetimelanded|landing" + WHEN
    };
    static final String[] ACTUAL_DEPARTURE = {time(ACTUAL, LEAVES, "departure")};
    static final String[] ACTUAL_ARRIVAL = {time(ACTUAL, ARRIVES, "arrival")};
    static final String[] ESTIMATED_DEPARTURE = {
        time(EXPECTED, LEAVES, "departure") + "|(new|latest|revised|current)?(etd|eobt|tobt)" + WHEN + "|newstd"
    };
    static final String[] ESTIMATED_ARRIVAL = {
        time(EXPECTED, ARRIVES, "arrival") + "|(new|latest|revised|current)?(eta|eibt)" + WHEN + "|newsta"
    };
    static final String[] DELAY = {
        EXPECTED + "?(departure|dep)?delay(ed)?(in)?" + MINUTES + "|minutes(late|delay|delayed)"
    };
    static final String[] ARRIVAL_DATE = {PLANNED + "?(arrival|arr|arrive|landing|sta)(date|day)|date(of)?(arrival|arr)"
    };
    static final String[] TAIL = {
        AIRCRAFT
                + "?(registration|reg|regn|rego|tail)(no|nr|num|nbr|number|id|code|mark|sign)?|matricule|immatriculation|kennzeichen",
        AIRCRAFT + "(id|no|number|name)?",
        "icao24|hex|modes"
    };
    static final String[] TYPE = {
        "(iata|icao)?" + AIRCRAFT + "(sub)?(type|typ)(name|designator|" + CODE
                + ")?|(icao|iata)type(code|designator)?|type(code|designator|of" + AIRCRAFT + ")|atyp|arctyp",
        "(equipment|equip|eqpt|eqp|eqt|eq)(type|code)?|" + AIRCRAFT + CODE + "|subtype|subfleet|(sub)?fleettype",
        "fleet(type|code|name)?|" + AIRCRAFT + "?(model|family|variant)|flugzeugtyp|typeavion",
        AIRCRAFT
    };
    static final String[] SEATS = {
        "(total|no|noof|num|numberof|" + AIRCRAFT + ")seats|seat(s|ing)?(capacity|count|total)", "capacity"
    };
    static final String[] MIN_TURN = {"(min|minimum)(turn|turnaround|turnround|ground)(time)?" + MINUTES + "|mgt|mtt"};
    static final String[] CANCELLED = {
        "(is|flight|flt)?(cancel|cancel+ed|cancel+ation|cnl|cnld|cnx|cxl|cxld|cx|canx|canc)(flag|ind|indicator|yn|flight)?"
    };
    static final String[] STATUS = {
        "(flight|flt|leg|op|ops|operational|current|departure|dep|cancel+ation)?(status|state)(code|text)?"
    };

    /** Aircraft types, which some exports put under the header "Aircraft". */
    static final Pattern TYPE_NAMES = Pattern.compile(
            "(?i)([AB]?3[0-8]\\w|A[12]\\dN|A220|B?7[0-8]\\w|B3\\w\\w|E[1-9]\\d\\w?|AT(R[ -]?)?[47]\\w?|CRJ?[ -]?\\d{1,4}|DH[48]\\w?|Q400)(neo|-\\d00\\w*)?|(Airbus|Boeing|Embraer|Bombardier) .+");

    /** Kinds of service, which some exports put under the header "Type". The letters are those of IATA. */
    static final Pattern SERVICE_TYPES = Pattern.compile(
            "[JCPFG]|(?i:sched(uled)?|charter|domestic|international|passenger|pax|cargo|ferry|positioning|revenue|airline|general_aviation|arrival|departure)");

    private HeaderForms() {}

    private static String[] airport(String end) {
        return new String[] {
            end + PLACE + "?(iata|code|codeiata|iatacode)|iata" + end,
            end + PLACE + "?" + CODE + "|icao" + end,
            end + PLACE + "?|" + PLACE + end
        };
    }

    private static String time(String kind, String event, String noun) {
        return kind + event + WHEN + "|" + event + WHEN + kind + WHEN + "|" + kind + "timeof" + noun + "|time" + kind
                + noun;
    }
}
