"""The programs that outer-rac is compared with."""
