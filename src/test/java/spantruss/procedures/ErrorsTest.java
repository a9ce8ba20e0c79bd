package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.support.Database;

class ErrorsTest {
    private final Database db = Database.empty();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            maximal('E', 'time', 1, {mink: 3})                 ; 'mink' is unknown. Did you mean 'minK'?
            maximal('E', 'time', 1, {timeZone: 'UTC'})         ; Did you mean 'timezone'?
            maximal('E', 'time', 1, {batchSize: 3})            ; 'batchSize' has no effect on spantruss.maximal
            communities('E', 'time', 1, {algorithm: 'naive'})  ; 'algorithm' has no effect on spantruss.communities
            list({minK: 3})                                    ; 'minK' has no effect on spantruss.list
            maximal('E', 'time', 1, {minK: 1})                 ; minK is 1, but must be a whole number of at least 2
            communities('E', 'time', 1, {minK: 2})             ; minK is 2, but must be a whole number of at least 3
            maximal('E', 'time', 1, {minK: '3'})               ; minK is '3', but must be a whole number
            maximal('E', 'time', 1, {minWindows: 1.5})         ; minWindows is 1.5, but must be a whole number
            maximal('E', 'time', 1, {minK: 3000000000})        ; from 2 to 2147483647
            maximal('E', 'time', 1, {concurrency: 0})          ; concurrency is 0, but must be a whole number from 1 to 64
            maximal('E', 'time', 1, {maxGap: -1})              ; maxGap is -1
            maximal('E', 'time', 1, {minWeight: 0})            ; minWeight is 0, but must be a positive number
            maximal('E', 'time', 1, {algorithm: 'fast'})       ; must be one of 'bounded', 'naive'
            maximal('E', 'time', 1, {onInvalid: true})         ; must be one of 'fail', 'skip'
            maximal.write('E', 'time', 1, {linkMembers: 'yes'}); must be true or false
            maximal.write('E', 'time', 1, {batchSize: 0})      ; batchSize is 0
            maximal.write('E', 'time', 1, {writeProperty: ''}) ; a string that is not blank
            maximal('e', 'time', 1)                            ; the type 'e', which this database has never had. Did you mean 'E'?
            maximal('E|Nothing', 'time', 1)                    ; the type 'Nothing'
            maximal(null, 'time', 1)                           ; relType is null, but must be a relationship type
            maximal(['E', 1], 'time', 1)                       ; relType is ['E', 1], but must be
            maximal('E', null, 1)                              ; timeProp is null
            maximal('E', 'tiem', 1)                            ; Did you mean 'time'? Properties that they have: end, time, weight.
            maximal('E', 'time', 1, {endProperty: 'until'})    ; endProperty is 'until', but none of the relationships read has
            maximal('E', 'time', 1, {nodeLabels: ['Nobody']})  ; nodeLabels names the label 'Nobody'
            maximal('E', 'time', 1, {nodeLabels: []})          ; at least one name
            maximal('E', 'time', 1, {through: 'Nothing'})      ; through names the label 'Nothing'
            maximal('E', 'time', 0)                            ; window is 0, but must be a positive number
            maximal('E', 'time', 0.0 / 0)                      ; window is NaN
            maximal('E', 'time', '300')                        ; a number without quotes: 300
            maximal('E', 'time', '5 minutes')                  ; such as 'PT5M'
            maximal('E', 'time', 'P0D')                        ; a positive duration
            maximal('E', 'time', duration({days: 1, hours: -1})) ; a positive duration
            maximal('E', 'time', 'P1D', {timezone: 'Rome'})    ; such as 'UTC', 'Europe/Rome'
            maximal('E', 'time', 'P1D', {timeFormat: 'yyyy-mm-dd'}) ; MM the month
            maximal('E', 'time', 'P1D', {timeFormat: 'yyyy-MM-dd hh:mm'}) ; hh needs a
            maximal('E', 'time', 'P1D', {timeFormat: 'yyyy-MM-dd HH:mm v'}) ; write z, not v
            maximal('E', 'time', 'P1D', {timeFormat: 'yyyy-ww'}) ; a DateTimeFormatter pattern
            maximal('E', 'time', 'P1D', {timeFormat: '{'})     ; a DateTimeFormatter pattern
            maximal('E', 'time', 1, {timezone: 'UTC'})         ; no effect when window is a number
            maximal('E', 'time', 1, {from: '2024-01-01'})      ; from is '2024-01-01', which is a date or time, but window is a number
            maximal('E', 'time', 1, {from: 5, to: 5})          ; to is 5, but must be later than from
            maximal('E', 'time', 1, {endProperty: 'end'})      ; is 4, which is before its start, 5
            maximal('E', 'time', 1, {endExclusive: true})      ; no effect without endProperty
            maximal('E', 'time', 1, {maxGroupSize: 5})         ; no effect without through
            maximal('E', 'time', 1, {weightProperty: 'weight'}); no effect without minWeight
            maximal('E', 'time', 1, {weightProperty: 'weight', minWeight: 1}) ; is 'heavy', which is not a finite number
            maximal('E', 'time', 1, {weightProperty: 'weight', minWeight: 1, through: 'N', within: 'PT1S'}) ; a number as window is
            maximal('E', 'time', 1, {nodeLabels: 'N', through: 'N'}) ; not the items
            maximal('E', 'time', 1, {cohesion: 'core', minK: 0}) ; minK is 0, but must be a whole number of at least 1
            groups('E', 'time', 1, {cohesion: 'core', minK: 1}) ; minK is 1, but must be a whole number of at least 2
            maximal('E', 'time', 1, {cohesion: 'core', algorithm: 'naive'}) ; for trusses only
            maximal('E', 'time', 1, {cohesion: 'clique'})      ; must be one of 'truss', 'core'
            groups.write('E', 'time', 1, {nodes: []})          ; 'nodes' has no effect on spantruss.groups.write
            groups('E', 'time', 1, {topN: 0})                  ; topN is 0
            truss('E', 'time', 1, 1, 0, 0)                     ; k is 1, but must be a whole number of at least 2
            truss('E', 'time', 1, 3, 5, 4)                     ; last is 4, but must be no earlier than first
            truss('E', 'time', 1, 3, null, 4)                  ; first is null
            search('E', 'time', 1, 7)                          ; nodes is 7, but must be a node or a list of nodes
            windows('E', 'time', {windows: [1, 'P1D']})        ; a list of numbers or a list of durations
            stored('nothing')                                  ; no result is stored under it
            """)
    void anErrorSaysWhatToDo(String call, String advice) {
        db.run("CREATE (:N)-[:E {time: 5, end: 4, weight: 'heavy'}]->(:N)");

        assertThat(db.failure("CALL spantruss." + call)).contains(advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "maximal('E', 'time', 1)",
                "maximal([], 'time', 'P1D')",
                "communities('E', 'other', 1)",
                "decompose('E', 'time', 1)",
                "truss('E', 'time', 1, 2, 0, 0)",
                "windows('E', 'time')",
                "maximal('E', 'time', 1, {through: 'N', minK: null})"
            })
    void havingNothingToReadIsNoError(String call) {
        db.clique(0, 3, 1);
        db.run("MATCH ()-[r]->() DELETE r");

        assertThat(db.run("CALL spantruss." + call)).isEmpty();
    }
}
