fks runtime --only packed -o src/fks.rs

# One table file gives o200k_base in both directions. The other vocabularies stay in hash maps.
fks pack assets/o200k_base.tiktoken --delimiter blank --no-header --key 1 --key-type base64 --order-by 2 \
    -o assets/o200k_base.fks
rm assets/o200k_base.tiktoken
cp "$here/tiktoken-rs/vocabulary.rs" src

edit src/lib.rs 's/^mod api;/$&\nmod fks;\nmod vocabulary;/m'
edit src/tiktoken_ext/openai_public.rs \
    's/    let o200k_\w+ = include_str.*?\n    }\n\n(.*?)CoreBPE::new\(encoder,/$1CoreBPE::of(O200K,/gs' \
    's/^use crate::/use crate::vocabulary::O200K;\n$&/m'

# Only `_encode_unstable_native` needs the tokens in sorted order, so it now sorts them at its first call.
edit src/patched_tiktoken.rs \
    's/^use anyhow::Result;/use crate::vocabulary::Vocabulary;\n$&/m' \
    's/(pub fn new\(\s*encoder: [^\n]*)(.*?\{\n)/$1$2        Self::of(Vocabulary::new(encoder), special_tokens_encoder, pattern)\n    }\n\n    pub(crate) fn of(\n        encoder: Vocabulary,$2/s' \
    's/ *let decoder:.*?\n        \);\n//s' \
    's/ *\/\/ Clone because.*?sort\(\);\n//s' \
    's/^ *decoder,\n//m' \
    's/sorted_token_bytes,/sorted_token_bytes: Default::default(),/' \
    's/\.decoder\s*\.get\(&token\)/.encoder.token(token)/' \
    's/token_bytes\.clone\(\)/token_bytes.to_vec()/'
edit src/vendor_tiktoken.rs \
    's/^use fancy_regex::Regex;/use crate::vocabulary::{Ranks, Vocabulary};\n$&/m' \
    's/(fn (_byte_pair_merge|byte_pair_encode).*ranks: &)HashMap<Vec<u8>, Rank>/$1impl Ranks/g' \
    's/Some\(&rank\) = ranks\.get/Some(rank) = ranks.rank/g' \
    's/\*ranks\s*\.get\((.*?)\)\s*\.unwrap_or\(&/ranks.rank($1).unwrap_or(/g' \
    's/ranks\[(piece|&piece\[.*\])\]/ranks.rank($1).unwrap()/g' \
    's/(pub\(crate\) encoder:) .*/$1 Vocabulary,/' \
    's/ *pub\(crate\) decoder:.*\n//' \
    's/(sorted_token_bytes:) (.*),/$1 std::sync::OnceLock<$2>,/' \
    's/self\s*\.sorted_token_bytes/self.sorted_token_bytes.get_or_init(|| self.encoder.sorted())/g' \
    's/self\.encoder\.get\(/self.encoder.rank(/g' \
    's/push\(\*token\)/push(token)/g' \
    's/self\.encoder\[(.*)\]/self.encoder.rank($1).unwrap()/' \
    's/self\.decoder\.get\(&token\)/self.encoder.token(token)/' \
    's/\|token\| \{\s*self\.decoder\s*\.get\(token\)/|token: &Rank| {\n                self.encoder.token(*token)/' \
    's/self\.decoder\[&token\]/self.encoder.token(token).unwrap()/'
