/// A `for` loop written out in full. The module is built for size, so the compiler unrolls nothing.
macro_rules! unrolled {
    ($name:ident in [$($value:expr),*] $body:block) => {
        $({
            let $name: usize = $value;
            $body
        })*
    };
}
pub(crate) use unrolled;
