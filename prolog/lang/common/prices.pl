:- encoding(utf8).
:- module(prices, [price/2]).

/** <module> Why one reading wins over another

A reading costs the sum of its prices, and the cheapest that makes sense wins.
Only differences matter: a word's cheapest sense is free. Each price is shown
with something that pays it.
*/

%!  price(?Name, ?Cost) is nondet.

% Limits
price(none, 0).
price(known, 0).                            % a word that the net knows
price(never, 9).                            % more than any likely reading
price(plain_reading, 2).                    % the dearest that is looked at outside the main parse
price(likely_sense, 4).                     % the dearest sense that a refusal counts as understood
price(likely_reading, 7).                   % the dearest that is suggested, or blamed in a refusal
price(far_fetched, 8).                      % above this, a reading needs corrections or a long list to excuse it
price(excuse_of_a_correction, 4).
price(excuse_of_an_item, 2).
price(farthest_reading, 18).
price(after_nonsense, 2).                   % how much dearer than a meaningless reading the next may be
price(strain, 2).                           % a reading that makes sense only loosely
price(after_strain, 1).                     % how much dearer its rivals may be
price(contrary, 3).                         % one that turns round all that a verb has been said of a thing
price(after_contrary, 2).

% A word's senses
price(new_word_in_a_question, 2).           % "Liker Emma aviser?"
price(last_part_for_the_whole, 2).          % "laget", when only fotballag is known
price(other_word_class, 1).                 % a known adjective as a noun, or the reverse
price(compound, 1).                         % "pdf-fil"
price(new_word, 3).
price(new_beside_known, 4).                 % a new sense of a word that the net knows
price(bare_degree, 3).                      % "stor" as a scale, with no "hvor" or amount
price(correction, 4).
price(each_slip, 2).
price(en_for_enn, 2).                       % "større en 5 MB"
price(written_apart, 1).                    % "fil størrelse"
price(doubtful_joining, 5).                 % "allf filer" as a compound
price(letter_as_unit, 1).                   % B as byte in "Alle A er B"
price(adjective_as_new_noun, 4).            % "voksne", who are voksen
price(guess_beside_the_list, 2).
price(unlike_its_last_member, 1).           % "bakevarer", unless it is inflected like "varer"
price(plural_as_adjective, 2).              % "vrimser"
price(plural_as_definite, 1).               % "ansatte"
price(capital_on_a_common_word, 2).         % "Liv", "Nora"
price(noun_as_verb, 1).                     % "eier", "bruker"
price(meaningful_filler, 1).                % "her" and "for tiden", passed over
price(variable_as_noun, 1).
price(there_as_a_place, 2).                 % "What rivers are there?"
price(their_of_another_sentence, 2).    % "with their paths"
price(then_for_than, 2).
price(typed_twice, 1).                  % "which which"
price(their_as_the, 1).                     % "in their names"
price(second_meaning, 1).                   % "filsystemet" as a disk

% A word as a name
price(capital_after_a_small_word, 4).       % "gamle Oslo" as one name
price(non_word_as_name, 2).
price(colour_as_name, 3).                   % "svart" as a value
price(word_as_name, 4).
price(plural_as_name, 6).
price(known_word_as_name, 6).
price(function_word_as_name, 8).
price(function_word_as_known_name, 2).      % "per", when there is a Per
price(definite_noun_as_name, 2).            % "Drillen"
price(new_genitive, 1).
price(new_noun_as_name, 1).                     % "the bakery"
price(unmarked_genitive, 1).                % "Mons bil"
price(name_without_æøå, 3).                 % "Bodoe"
price(inflected_name, 6).                   % "handlelisten" for the file handleliste
price(type_as_noun, 1).                     % "pdf-ene"
price(bare_type_as_noun, 4).                % "pdf"
price(label_as_name, 9).                % "mønsteret", with no pattern after it
price(any_word_as_name, 2).                 % "mappen gammelt"
price(part_of_a_known_name, 2).             % "Olav", when there is a Per Olav
price(capital_in_a_name, 1).                % for each word after the first
price(small_word_in_a_small_name, 2).       % "per olav"
price(small_word_in_a_name, 4).
price(link_in_a_name, 2).                   % "Mo i Rana"
price(noun_in_a_name, 2).                   % "Vik skole"
price(title_in_a_name, 3).                  % "Dyrepasseren Ida"
price(file_name_in_a_name, 3).

% Noun phrases
price(list_across_a_pause, 1).              % Hanne in "Silje bor i Oslo, og Hanne og Per bor i Moss"
price(list_with_no_og, 2).              % "i logg, bilder, musikk"
price(order_as_item, 4).                % vis in "«TODO» og vis filnavnene"
price(name_with_modifier, 1).               % "handlelisten min", "notater.txt i brev"
price(name_as_noun, 2).                     % "en Makefile"

price(number_as_name, 2).                   % "pid 1"
price(new_class_before_a_name, 4).          % Jan in "Jan Magnus"
price(class_parted_from_its_name, 3).       % "i gruppen" and then "root"
price(new_definite_noun, 2).
price(bare_definite_entry, 1).              % "filen", with nothing after it
price(adjective_as_noun, 2).                % "de voksne", "den som ..."
price(noun_left_out, 1).                    % "alle", "hvor mange"
price(determiner_disagrees, 1).             % "en filer", "hver filen"
price(det_as_pronoun, 4).
price(de_as_pronoun, 1).
price(og_in_a_bare_phrase, 1).              % "filer og mapper" as one class
price(og_after_en, 2).                      % "en hund og katt" as one class
price(half_without_hyphen, 1).              % "jpg og png-filer"
price(ikke_before_adjective, 2).            % "ikke tomme filer"
price(long_owner_with_sin, 1).              % "den eldste eleven sin bok"
price(bare_possessor, 1).                   % "er mine", "enn Olas"
price(value_as_new_phrase, 2).              % tmp in "filer med type bak eller tmp"
price(modifier_for_one_noun, 2).            % "filer og mapper i bilder", as if the files were anywhere
price(bare_noun_beside_a_name, 4).          % Sult in "Sult og Pan er bøker"

% Modifiers and riders
price(amount_as_owner, 3).                  % "en toppfart på 34 knop", as that of 34 things
price(kind_as_owner, 4).                    % "blir til jord", as if it were the soil's
price(time_as_place, 4).                    % "i påsken"
price(measure_as_a_thing, 4).               % "Det er 2 meter høyt"
price(uninflected_new_adjective, 4).        % Marek in "Marek legger fliser"
price(relative_without_som, 1).             % "filer jeg har"
price(short_predicate_with_adverb, 1).      % "filer ikke i logg"
price(for_as_owner, 1).                     % "filer for root"
price(class_as_place, 1).                   % "i bilder", among the pictures
price(bare_bound, 1).                       % "filer over 5 MB"
price(but_not_as_exception, 2).
price(all_that_is_here_left_out, 2).    % "utenom denne mappen"
price(order_without_sortert, 1).            % "etter størrelse", "størst først"
price(loose_rider, 2).                      % "med undermapper", away from any place
price(rider_of_a_predicate, 3).             % "filer som ikke er bilder, uten logg": it is out of the files
price(modifier_after_the_verb, 1).          % "er størst i logg"
price(place_after_a_new_name, 3).           % "i Mo i Rana" as two places
price(clause_in_a_question_word, 2).        % "vet du hvilke mapper som har filer" and then "som er tomme"
price(verb_after_an_identity, 2).           % "Hva er den største filen som er tom" and then "og tar ..."
price(entry_lacking_entries, 2).            % "filer uten skjulte mapper", as if files had them
price(modified_question_word, 1).           % "hvem i Salg"
price(the_only_one_narrowed, 3).            % "filer i denne mappen som er nye", as if the folder were
price(one_more_not_left_out, 3).            % B in "filer unntatt A og B"
price(exact_depth, 1).                          % "i bilder og ett nivå under", as that level alone
price(fra_as_place, 1).                     % "filer fra musikk"
price(year_as_place, 4).
price(small_word_as_text, 4).               % "begynner på til"
price(alike_as_files, 1).                   % "er like"

% Predicates
price(noun_as_adjective, 1).                % "er faren til Emil", as in "ille faren"
price(implausible, 1).                      % what the net does not expect of that noun
price(disagreement, 2).                     % "filene er tom"
price(adverb_in_a_series, 1).               % "myk, men ikke sulten"
price(predicate_without_article, 1).        % "er lege"
price(identity, 1).                         % "er Ola", "er sjefen"
price(degree_with_preposition, 2).          % "stor i Oslo" as a relation
price(me_as_object, 3).                     % "har meg"
price(attribute_left_out, 2).               % "har over 5 MB"
price(phrase_as_value, 1).                  % "har eier brukeren root"
price(mest_for_flest, 1).
price(unknown_unit, 2).                     % "150 hk"
price(each_topic_word, 1).                  % "noe om avgift på arv"

% Verbs
price(same_preposition_twice, 2).           % "spilte A i B og C i D", as if in B and C
price(formal_subject_alone, 5).             % "Det holder fire grader", as if the degrees did
price(phrase_after_an_open_verb, 2).        % "folk som jobber i Oslo", as those in Oslo who work
price(verb_as_complement, 2).               % "ble født i 1204 og døde i 1263", as if he became dead
price(participle_as_had, 4).                % "har lest Sult", as a lest of that name
price(new_verb, 1).                         % "Emma liker hester"
price(duration_as_period, 1).                   % "bakes for 40 minutes", as in the last 40
price(bare_participle, 1).                  % "er skadet", as a verb and not a property
price(plural_as_verb, 5).                   % "Alle fisker har gjeller", as if what they have did
price(participle_as_past, 2).               % "er rask, men ikke skadet", as if she hurt nobody
price(property_beside_its_verb, 2).         % "er skadet", when others "ble skadet i går"
price(known_noun_as_new_verb, 2).           % "Per fisker", when fisk is known
price(verb_without_its_definition, 3).      % "Kurset starter i mai", which is not about its name
price(verb_beside_its_definition, 1).       % the same, once it has been used so
price(participle_as_adjective, 2).          % "er skrevet av", as a relation beside the verb skrive
price(asked_as_object, 1).                  % "Hvilke elever kjenner Per?", as those that he knows
price(hvem_as_object, 2).                   % "Hvem kjenner Per?", likewise
price(second_object, 1).                    % "ga Kari en bok"
price(phrase_kept_from_the_verb, 1).        % "kjøpte en sykkel i Oslo", as a bicycle that is there
price(phrase_kept_after_the_article, 3).    % "ga boka til Per", as his book
price(manner, 1).                           % "løper raskt"
price(preposition_as_particle, 2).          % "meldte seg på"
price(bare_number_as_object, 1).            % "fikk 5"
price(unknown_class, 1).                    % a name or a pronoun in a role that wants a certain class
price(unlike_value, 2).                     % "hvilken by" for a bosted
price(name_as_text, 2).                     % "Står melk i handleliste.txt?"
price(verb_as_text, 2).                     % "slutter på py eller tar over 1 kB"
price(known_noun_as_text, 1).               % "inneholder disken"
price(definite_after_det, 3).               % "Står det disken i den?" as existence
price(plain_word_as_sought_text, 4).        % "søk etter rapport"
price(file_sought_in_files, 4).         % "søk etter import i py-filene", as a file of that name
price(capitals_as_sought_text, 2).      % "vis README"
price(bare_mode, 1).                    % "har 777"
price(cleft, 1).                            % "Hva er det X heter?"
price(er_for_har, 1).                       % "Hvilken type er X?"
price(subject_after_har, 1).                % X as the owner in "Hvem har X?"
price(degree_of_an_attribute, 1).           % "Hvor høy lønn har Ola?"
price(statement_as_order, 1).               % "Jeg lurer på ..."
price(infinitive_as_order, 1).              % "Finne alle ..."
price(word_left_out, 3).                % "files that modified today"

% Sentences
price(definition_as_rule, 4).               % so that a frame is made where one can be
price(verb_left_out, 1).                    % "Hvor mange filer?", "Og tomme?"
price(bare_fragment, 2).                    % "I går?"
price(plain_word_as_request, 3).            % "rapport"
price(leading_conjunction, 1).              % "Og hvem eier den?"
price(plural_as_term, 1).                   % "Karer er det samme som menn"
price(new_name_as_term, 2).
