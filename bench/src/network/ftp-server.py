"""Serves a folder to anonymous users on loopback, with sendfile, and prints the port."""
import logging
import sys
import warnings

from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.handlers import FTPHandler
from pyftpdlib.servers import FTPServer

logging.basicConfig(level=logging.CRITICAL)
warnings.simplefilter("ignore")  # It warns that anonymous users may write.
FTPHandler.authorizer = DummyAuthorizer()
FTPHandler.authorizer.add_user("anonymous", "", sys.argv[1], perm="elrw")
FTPHandler.dtp_handler.ac_out_buffer_size = 1 << 20
server = FTPServer(("127.0.0.1", 0), FTPHandler)
print(server.address[1], flush=True)
server.serve_forever()
