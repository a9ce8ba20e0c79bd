package spantruss.time.parse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spantruss.time.InvalidTimeException;

/** Reads the name of a zone, where it has only one meaning. */
final class ZoneNames {
    private static final Map<String, Integer> HOURS_EAST =
            Map.of("Z", 0, "UT", 0, "UTC", 0, "GMT", 0, "CET", 1, "CEST", 2, "EDT", -4, "MDT", -6, "PDT", -7);

    /** These mean other zones elsewhere in the world, but the standard for mail headers defines them. */
    private static final Map<String, Integer> HOURS_EAST_IN_MAIL =
            Map.of("EST", -5, "CST", -6, "CDT", -5, "MST", -7, "PST", -8);

    private static final Map<String, String> REGIONS = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.contains("/"))
            .collect(Collectors.toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));

    private static final DateTimeFormatter ABBREVIATION = DateTimeFormatter.ofPattern("z", Locale.ENGLISH);

    private ZoneNames() {}

    /** The instant of a time in the named zone. The call's own zone settles an abbreviation that it uses at that time. */
    static Instant instant(LocalDateTime time, String written, ZoneId ownZone, boolean asInMail) {
        String name = written.toUpperCase(Locale.ROOT);
        Integer hours = HOURS_EAST.getOrDefault(name, asInMail ? HOURS_EAST_IN_MAIL.get(name) : null);
        if (hours != null) {
            return time.toInstant(ZoneOffset.ofHours(hours));
        }
        String region = REGIONS.get(name);
        if (region != null) {
            return time.atZone(ZoneId.of(region)).toInstant();
        }
        ZonedDateTime own = time.atZone(ownZone);
        return Stream.of(own, own.withLaterOffsetAtOverlap())
                .filter(reading -> ABBREVIATION.format(reading).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> InvalidTimeException.unexplained(
                                "has '" + name + "', which does not name one zone for certain."
                                        + " Give the zone as timezone; if that zone does not use these letters at that time, also put them in quotes in a timeFormat"))
                .toInstant();
    }
}
