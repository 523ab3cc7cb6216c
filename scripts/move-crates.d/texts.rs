//! Texts to time with. Their words come in random order, so that no branch can be learnt.

#![allow(dead_code, reason = "each race takes some")]

const CHARACTERS: usize = 200_000;

/// Draws from the pieces until there are enough characters.
pub fn drawn(pieces: &[impl AsRef<str>]) -> String {
    let (mut text, mut count, mut state) = (String::new(), 0, 1_u64);
    while count < CHARACTERS {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        let piece = pieces[(state >> 33) as usize % pieces.len()].as_ref();
        text += piece;
        count += piece.chars().count();
    }
    text
}

fn of_words(sample: &str) -> String {
    drawn(&Vec::from_iter(sample.split_whitespace().map(|word| format!("{word} "))))
}

/// The whole of Debian's word list, of which many words take several tokens.
pub fn word_list() -> String {
    let path = std::env::var("FKS_BENCH_WORDS").unwrap_or("/usr/share/dict/words".into());
    of_words(&std::fs::read_to_string(path).expect("wamerican is installed"))
}

pub fn english() -> String {
    of_words(
        "The ferry left at 6:40, well before the market opened. Nobody on board had slept much, and
        the talk was of prices, weather and a cousin who had moved to the city. By noon we could see
        the lighthouse; an hour later we were unloading crates of onions in the rain.",
    )
}

pub fn spanish() -> String {
    of_words(
        "El barco salió a las seis de la mañana, mucho antes de que abriera el mercado. Nadie había
        dormido bien, y se hablaba de los precios, del tiempo y de un primo que se mudó a la ciudad.
        ¿Cuánto faltaba? Al mediodía vimos el faro; una hora después descargábamos cajas bajo la lluvia.",
    )
}

pub fn chinese() -> String {
    let sample = "渡船 早上 六点 四十分 就 开 了， 那时 市场 还 没有 开门。 船上 的 人 都 没 睡 好， 大家 谈论 着 \
        价格、 天气 和 一个 搬到 城里 去 的 表哥。 中午 我们 看见 了 灯塔， 一个 小时 以后 就 在 雨 中 卸下 \
        一箱箱 洋葱。";
    drawn(&Vec::from_iter(sample.split_whitespace()))
}

/// Vietnamese, where most words have an accent and many have two.
pub fn accented() -> String {
    of_words(
        "Chiếc phà rời bến lúc sáu giờ sáng, trước khi chợ mở cửa. Không ai trên tàu ngủ được nhiều,
        và mọi người nói về giá cả, thời tiết và một người họ hàng đã chuyển lên thành phố. Đến trưa
        chúng tôi thấy ngọn hải đăng; một giờ sau chúng tôi dỡ những thùng hành dưới trời mưa.",
    )
}

/// Words of all the languages above, and of Russian and Greek.
pub fn mixed() -> String {
    let others = "паром ушёл рано утром πλοίο έφυγε νωρίς πρωί ".repeat(2000);
    let chinese = String::from_iter(chinese().chars().enumerate().flat_map(|(at, character)| {
        [Some(character), (at % 3 == 0).then_some(' ')].into_iter().flatten()
    }));
    of_words(&[english(), spanish(), accented(), chinese, others].join(" "))
}
