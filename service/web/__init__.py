"""What people look at: the page at / and the plots."""
