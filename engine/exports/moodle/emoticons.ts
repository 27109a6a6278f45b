/** Moodle's emoticon filter turns the (y) of F(y) into a picture, in maths as in text. */

/** Its default set, from emoticon_manager::default_emoticons in lib/moodlelib.php. */
const EMOTICONS =
  `:-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X 8-o P-| 8-[ (grr)
  xx-P |-. }-] (h) (heart) (y) (n) (martin)`
    .split(/\s+/)
    .concat('( )');

const literal = (text: string): string => text.replace(/[^\w ]/g, '\\$&');

const BEFORE_LAST_SIGN = new RegExp(
  EMOTICONS.map((each) => `(?<=${literal(each.slice(0, -1))})(?=${literal(each.slice(-1))})`).join(
    '|',
  ),
  'g',
);

/** Breaks each with something that does not show. */
export const withoutEmoticons = (text: string, unseen: string): string =>
  text.replace(BEFORE_LAST_SIGN, unseen);
