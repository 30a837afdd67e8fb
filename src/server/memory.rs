//! Giving freed memory back to the system, which glibc does only when asked.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod glibc {
    pub const M_MMAP_THRESHOLD: i32 = -3;

    unsafe extern "C" {
        pub safe fn malloc_trim(pad: usize) -> i32;
        pub safe fn mallopt(parameter: i32, value: i32) -> i32;
    }
}

/// Left alone, glibc raises its thresholds after one large message, and each thread then hoards that much.
pub fn configure() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    glibc::mallopt(glibc::M_MMAP_THRESHOLD, 1 << 20);
}

pub async fn release() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    super::worker::on_worker(|| glibc::malloc_trim(0)).await.ok();
}
