//! Parts for the hot loops. The module is built for size, so the compiler unrolls nothing, and
//! makes a call even of taking a range of a slice.

/// A `for` loop written out in full.
macro_rules! unrolled {
    ($name:ident in [$($value:expr),*] $body:block) => {
        $({
            let $name: usize = $value;
            $body
        })*
    };
}
pub(crate) use unrolled;

/// `items[at..].first_chunk()`.
#[inline(always)]
pub fn chunk<T, const N: usize>(items: &[T], at: usize) -> Option<&[T; N]> {
    if at > items.len() || items.len() - at < N {
        return None;
    }
    // SAFETY: N items lie within the slice from `at` on, and an array is aligned as its items are.
    Some(unsafe { &*items.as_ptr().add(at).cast() })
}

/// `items[at..].first_chunk_mut()`.
#[inline(always)]
pub fn chunk_mut<T, const N: usize>(items: &mut [T], at: usize) -> Option<&mut [T; N]> {
    chunk::<T, N>(items, at)?;
    // SAFETY: as in `chunk`, which has just checked the bounds.
    Some(unsafe { &mut *items.as_mut_ptr().add(at).cast() })
}
